# error: is not caught
raise ValueError('no IndexError')  # HERE
