"""What instructors and assistants use."""
