"""The functions of the formula language. Each has its computation, its dimension rule and its LaTeX in one entry."""

from quizbank.formulas.functions import calculus, counting, lists, matrices, plain, probability, steam
from quizbank.formulas.functions.function import Function
from quizbank.formulas.tree import Apply

FUNCTIONS: dict[str, Function] = {
    function.name: function
    for family in (plain, counting, probability, lists, matrices, calculus, steam)
    for function in family.FUNCTIONS
}


def function_of(node: Apply) -> Function | None:
    """None for an operator."""
    function = FUNCTIONS.get(node.op)
    return function.of_one_list if function and function.of_one_list and len(node.args) == 1 else function
