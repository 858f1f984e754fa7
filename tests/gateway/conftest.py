import pytest


@pytest.fixture
def broker(each_engine):
    return each_engine.client("BROKER1", "XMOD")


@pytest.fixture
def sxf(each_engine):
    return each_engine.book("XMOD", "SXF1")
