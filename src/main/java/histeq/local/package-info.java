/** Methods that give each pixel a transform made from its surroundings. */
package histeq.local;
