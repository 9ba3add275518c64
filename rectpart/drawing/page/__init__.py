"""The interactive page: one file that needs no server, and loads nothing.

`data.py` works out every state of every gadget, `script.js` shows the ones that an assignment
picks, `viewport.js` pans and zooms, and `document.py` puts them all into `template.html`.
"""
