"""What is kept from one launch to the next, in the user's config folder."""
