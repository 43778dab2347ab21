"""The kinds of change. Each is a module here that defines `KIND`. Its name is stored, so never rename one."""

from quizbank.discovery import Modules

KINDS = Modules(__name__)
