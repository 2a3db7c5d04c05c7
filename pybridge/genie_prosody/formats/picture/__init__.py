"""The contour over words, phones and tones: laid out once, and drawn as SVG or PNG."""
