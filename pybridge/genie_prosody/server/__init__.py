"""genie serve: the playground, speech as OpenAI's clients ask for it, and plans."""
