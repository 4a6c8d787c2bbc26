"""What is drawn round the stage or over it: bars, the panel, step text, pages and prompts."""
