/** Methods that treat every pixel alike, wherever it lies. */
package histeq.global;
