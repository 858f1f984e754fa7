"""A toy order management system, standing in for yours."""
