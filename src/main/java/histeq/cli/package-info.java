/** The {@code histeq} command, and all that knows about Jupyter. */
package histeq.cli;
