"""Orders that were laid out for people: PDFs, letters and the text of e-mails."""
