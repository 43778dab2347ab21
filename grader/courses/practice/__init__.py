"""What a student does unasked: practice questions, mock tests and their progress."""
