"""The service's rules. Functions take a database session, and know nothing of HTTP."""
