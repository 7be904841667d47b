"""Views of a result. The terminal table and the HTML page are both drawn from the JSON document."""
