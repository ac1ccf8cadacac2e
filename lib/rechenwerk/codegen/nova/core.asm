; The run-time library of PEARL programs.
