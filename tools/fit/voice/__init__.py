"""What the scripts that fit and measure the voice share."""
