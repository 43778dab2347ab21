"""Grades as files: for a spreadsheet, for an LMS to import, or filled into the export of an LMS."""
