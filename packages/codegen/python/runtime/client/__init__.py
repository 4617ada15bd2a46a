"""The client, its sessions and HTTP."""
