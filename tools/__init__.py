"""Scripts for developers. Run one from the root of the checkout: python -m tools.fit.tagger"""
