"""Settings and recovery copies, saved in the user's config folder between launches."""
