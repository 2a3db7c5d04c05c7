"""What users give us: files, options, markup, concepts and lexicons."""
