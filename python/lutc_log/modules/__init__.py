"""The pretended modules. `importer.py` says which names each one answers to."""
