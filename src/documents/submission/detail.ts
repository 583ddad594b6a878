/** "governing" works the governing member of each clause and every failing one; "full" works them all. */
export type Detail = 'governing' | 'full';
