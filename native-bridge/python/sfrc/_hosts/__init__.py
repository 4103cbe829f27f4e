"""The glue that puts the materials into OpenSeesPy and xara."""
