"""Tables, connections, migrations and backups. All state that two workers share is here."""
