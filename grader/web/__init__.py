"""Pages and routes. A view reads the request, calls `grader.courses`, and shows the result."""
