"""The library's front doors, one for each job. They read, solve, check and write."""
