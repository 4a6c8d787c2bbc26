"""One folder a lab. Each has a model, a controller that changes it, a scene and a panel."""
