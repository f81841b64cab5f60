"""The environment variables by which a build or a test tells a kernel how to run a page.

They stand apart from `display`, which reads them, so that a build need not import its libraries.
"""

STATIC_VARIABLE = "DAMLIB_STATIC"
STRICT_VARIABLE = "DAMLIB_STRICT"
