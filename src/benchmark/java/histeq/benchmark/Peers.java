package histeq.benchmark;

import boofcv.alg.enhance.EnhanceImageOps;
import boofcv.struct.image.GrayU8;
import histeq.image.GrayImage;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import nu.pattern.OpenCV;
import org.ddogleg.struct.DogArray_I32;
import org.opencv.core.CvType;
import org.opencv.core.Mat;
import org.opencv.core.Size;
import org.opencv.imgproc.Imgproc;
import pabeles.concurrency.GrowArray;

/**
 * The other libraries' calls. Like ours, each uses all cores and allocates its output. Unlike ours,
 * each may keep its working memory from one call to the next.
 */
final class Peers {
  static {
    OpenCV.loadLocally();
  }

  private Peers() {}

  static Supplier<?> equalizeHist(GrayImage image) {
    return openCv(image, Imgproc::equalizeHist);
  }

  static Supplier<?> clahe(GrayImage image) {
    return openCv(image, Imgproc.createCLAHE(2, new Size(8, 8))::apply);
  }

  static Supplier<?> equalizeLocal(GrayImage image) {
    GrayU8 source = new GrayU8(image.columns(), image.rows());
    source.forEachPixel((x, y, black) -> source.set(x, y, image.get(y, x)));
    GrowArray<DogArray_I32> workspaces = new GrowArray<>(DogArray_I32::new);
    return () -> {
      GrayU8 result = source.createSameShape();
      EnhanceImageOps.equalizeLocal(source, 15, result, 256, workspaces);
      return result;
    };
  }

  private static Supplier<?> openCv(GrayImage image, BiConsumer<Mat, Mat> function) {
    Mat source = new Mat(image.rows(), image.columns(), CvType.CV_32SC1);
    for (int row = 0; row < image.rows(); row++) {
      source.put(row, 0, image.row(row));
    }
    source.convertTo(source, image.levels() == 256 ? CvType.CV_8UC1 : CvType.CV_16UC1);
    return () -> {
      Mat result = new Mat();
      function.accept(source, result);
      result.release();
      return result;
    };
  }
}
