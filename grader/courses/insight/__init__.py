"""What a class's marks and answers say about its questions and its students."""
