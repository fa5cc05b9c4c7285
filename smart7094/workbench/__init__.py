"""The workbench: a page on this computer alone, in front of the packages below."""
