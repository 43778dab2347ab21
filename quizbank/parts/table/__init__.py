"""`type: table`: a table, vector or matrix of numbers. Each cell is a number part in small."""

from quizbank.parts.shared.fields import PartType
from quizbank.parts.table.reading import read
from quizbank.parts.table.schema import TableSchema

TYPE = PartType(
    schema=TableSchema,
    read=read,
    label="Table",
    answered_with="A table, vector or matrix",
    menu_place=15,
)
