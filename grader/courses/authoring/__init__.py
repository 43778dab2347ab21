"""A course's own questions: writing, checking, publishing, importing and exporting them."""
