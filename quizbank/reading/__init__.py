"""From the text of a question file to a checked Question, with errors that name the line and the mend."""
