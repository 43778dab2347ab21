"""A student's attempt: dealing it, saving to it and handing it in."""
