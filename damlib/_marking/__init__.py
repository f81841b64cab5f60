"""Judging a student's answer, in a kernel and on the site. `display.Exercise` shows it."""
