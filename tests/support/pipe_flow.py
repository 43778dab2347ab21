"""A question with a step that yields a word.

By hand, at 0.12 m/s in 15 mm: Re = 1800, laminar, and f = 64/1800 = 0.03556. Blasius would give 0.316/1800^¼ = 0.04851.
"""

PIPE = """
text: Water with $\\nu = [[nu]]$ flows at [[V]] in a smooth pipe of diameter [[d]].
given:
  V: {from: 0.05, to: 0.5, step: 0.01, unit: m/s}
  d: {from: 10, to: 30, step: 5, unit: mm}
  nu: 1e-6 m^2/s
steps:
  Re: V * d / nu
  regime: if(Re < 2300, 'laminar', 'turbulent')
  f: if(regime == 'laminar', 64 / Re, 0.316 / Re^0.25)
parts:
  Re: {ask: Find the Reynolds number.}
  regime: {type: word, ask: 'What kind of flow is in the pipe?', FIELDS}
  f: {ask: Find the friction factor.}
mistakes:
  doubled: {say: That is already the diameter., replace: {Re: 2 * Re}}
"""


def pipe(fields="deliver: text"):
    return PIPE.replace("FIELDS", fields)


def spelt(variant, word):
    """What a student sends for a word, whether it is typed or picked."""
    options = [option.text for option in variant.parts["regime"].options]
    return "ABCD"[options.index(word)] if options else word
