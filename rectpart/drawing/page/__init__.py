"""The interactive page: one file that needs no server, and loads nothing.

`data.py` works out every state of every gadget, `script.js` shows the ones that an assignment
picks, and `document.py` puts the two into `template.html`.
"""
