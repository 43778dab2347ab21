"""A question of each type that gives partial credit."""

NUMBER = """
    given: {a: 100 mm}
    parts:
      x:
        answer: a
        tolerance: 1%
        say: Yes, [[a]].
        also:
          - {tolerance: 5%, credit: 50%, say: Close.}
          - {answer: 2 * a, tolerance: 1 mm, credit: 1/3}
          - {accept: 300 to 310, credit: 100%}
          - {accept: 0 to 1, say: Tiny.}
          - {say: Start again.}
""".replace("Yes, [[a]].", "'Yes, [[a]].'")
TEXT = r"""
    parts:
      x:
        type: text
        accept: ['Na*Cl', 'a\*b?']
        case: exact
        wildcards: true
        also: [{accept: salt, credit: 25%, say: Give the formula.}]
"""
CHOICE = """
    parts:
      x: {type: choice, options: [{text: a, right: true}, {text: b, credit: 50%}, {text: c, credit: 100%}, d]}
"""
MULTI = """
    parts:
      x:
        type: multi
        options: [{text: a, right: true, credit: 75%}, {text: b, right: true, credit: 25%}, {text: c, credit: -50%}]
"""
