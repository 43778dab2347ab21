"""Pages that belong to no course: signing in, accounts and administration."""
