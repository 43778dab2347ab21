// A scientific calculator with its own small parser: nothing typed is run as code.

import { connectKeys } from "./keys.js";

const TOKEN = /\s*(?:(\d+\.?\d*|\.\d+)(e[-+]?\d+)?|(a?(?:sin|cos|tan)|sqrt|cbrt|ln|log|exp|abs|ans|pi|\S))/gi;
const SAME = { "×": "*", x: "*", "÷": "/", "−": "-", π: "pi", "√": "sqrt", "∛": "cbrt" };

export function calculate(text, { degrees, ans = 0, memory = 0 }) {
  const unit = degrees ? Math.PI / 180 : 1;
  const snap = (value, angle) => (Math.abs(value) < 1e-15 * Math.abs(angle) ? 0 : value);
  const sin = (x) => snap(Math.sin(x * unit), x * unit);
  const cos = (x) => snap(Math.cos(x * unit), x * unit);
  const functions = new Map(Object.entries({
    sin, cos, tan: (x) => sin(x) / cos(x),
    asin: (x) => Math.asin(x) / unit, acos: (x) => Math.acos(x) / unit, atan: (x) => Math.atan(x) / unit,
    sqrt: Math.sqrt, cbrt: Math.cbrt, ln: Math.log, log: Math.log10, exp: Math.exp, abs: Math.abs,
  }));
  const constants = new Map(Object.entries({ pi: Math.PI, e: Math.E, ans, m: memory }));
  const tokens = [...text.matchAll(TOKEN)].map(([, digits, power, word]) =>
    digits ? Number(digits + (power ?? "")) : SAME[word] ?? word.toLowerCase());
  const take = (sign) => tokens[0] === sign && Boolean(tokens.shift());
  const startsFactor = () => tokens[0] === "(" || functions.has(tokens[0]) || constants.has(tokens[0]);

  function atom() {
    const token = tokens.shift();
    if (typeof token === "number") return token;
    if (constants.has(token)) return constants.get(token);
    if (functions.has(token)) return functions.get(token)(atom());
    if (token !== "(") throw new SyntaxError();
    const inside = sum();
    take(")"); // Brackets left open at the end close themselves.
    return inside;
  }
  function power() {
    if (take("-")) return -power();
    const base = atom();
    return take("^") ? base ** power() : base;
  }
  // As in typed formulas, things side by side bind tighter than division: 1/2π is 1/(2π).
  function run() {
    let value = power();
    while (startsFactor()) value *= power();
    return value;
  }
  function term() {
    let value = run();
    while (tokens[0] === "*" || tokens[0] === "/") value = tokens.shift() === "*" ? value * run() : value / run();
    return value;
  }
  function sum() {
    let value = term();
    while (tokens[0] === "+" || tokens[0] === "-") value = tokens.shift() === "+" ? value + term() : value - term();
    return value;
  }

  const value = sum();
  if (tokens.length) throw new SyntaxError();
  return value;
}

export function startCalculator(form) {
  const { sum, angles, result } = form.elements;
  const state = { ans: 0, memory: 0 };
  let justAnswered = false;

  function answer() {
    try {
      const value = calculate(sum.value, { ...state, degrees: angles.value === "deg" });
      result.value = Number.isFinite(value) ? String(Number(value.toPrecision(10))) : "Not a number";
      if (Number.isFinite(value)) [state.ans, justAnswered] = [value, true];
    } catch {
      result.value = sum.value ? "Check what you typed" : "";
    }
  }
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    answer();
  });
  sum.addEventListener("input", () => (justAnswered = false));
  connectKeys(form.querySelector(".keys"), (key) => {
    if (key === "Store") {
      if (!justAnswered) answer();
      state.memory = state.ans;
      return null;
    }
    // After an answer, an operator carries on from it and anything else starts afresh.
    if (justAnswered && !["Left", "Right", "Backspace"].includes(key)) sum.value = /^[-+×÷^]/.test(key) ? "Ans" : "";
    justAnswered = false;
    return sum;
  });
}
