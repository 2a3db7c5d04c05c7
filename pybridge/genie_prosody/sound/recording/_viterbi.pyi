from typing import Any

WAYS: int

def search(*arrays: Any) -> bool: ...
