"""Commands, the task panel and preferences."""
