// fool: memory=120
class Main {
  public static void main(String[] args) {
    Node[] kept = new Node[3];
    int i = 0;
    while (i < 300) {
      Node node = new Node();
      node.cells = new int[5];
      node.cells[4] = i;
      node.peers = kept;
      kept[i % 3] = node;
      i = i + 1;
    }
    System.out.println(kept[0].peers[2].cells[4] + kept[1].cells[4]);
  }
}
class Node { int[] cells; Node[] peers; }
// expect output: 597
