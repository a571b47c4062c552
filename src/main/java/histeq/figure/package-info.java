/** Pictures, plots and tables, all in one theme. {@link histeq.figure.Figures} is the way in. */
package histeq.figure;
