"""The public functions and the class Utterance, which genie_prosody exports."""
