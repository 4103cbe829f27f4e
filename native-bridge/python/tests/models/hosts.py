"""Lets a test that was written for OpenSeesPy drive xara."""

import pytest


class XaraAsOpenSeesPy:
    """A model of xara's that answers in OpenSeesPy's forms."""

    def __init__(self, model):
        self.own = model
        self.ndm = 0

    def __getattr__(self, name):
        return getattr(self.own, name)

    def model(self, *words):
        self.ndm = words[words.index("-ndm") + 1]
        self.own.model(*words)

    def getNDM(self):
        return [self.ndm]

    def version(self):
        return "xara"

    def eleResponse(self, *words):
        return list(map(float, self.own.eval(" ".join(map(str, ["eleResponse", *words]))).split()))


def skip_in_xara(ops, lacking, applies=True):
    if applies and isinstance(ops, XaraAsOpenSeesPy):
        pytest.skip(f"xara lacks {lacking}")
