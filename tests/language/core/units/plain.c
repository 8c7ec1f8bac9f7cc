static int helper(void) { return 5; }
int fromC(int n) { return n + helper(); }
