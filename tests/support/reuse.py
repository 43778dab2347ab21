"""Compiling that every test would repeat, since each has an app and a database of its own, is done once."""

from werkzeug.routing import Rule

_url_builders = {}
_statements = {}


class RuleCompiledOnce(Rule):
    """Compiling the functions behind `url_for` is nearly all the time that it takes to make an app."""

    def _compile_builder(self, append_unknown=True):
        key = self.rule, repr(self.defaults), append_unknown
        if key not in _url_builders:
            _url_builders[key] = super()._compile_builder(append_unknown)
        return _url_builders[key]


def share_compiled_sql(database, template):
    """SQLAlchemy finds a compiled statement by the dialect object too, so that is shared as well."""
    database.engine.dialect = template.engine.dialect
    database.engine.update_execution_options(compiled_cache=_statements)
